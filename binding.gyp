{
  "targets": [
    {
      "target_name": "tclbridge",
      "sources": ["<!@(node scripts/native-sources.cjs)"],
      "include_dirs": ["include", "<!(node -p \"require('node-addon-api').include_dir\")"],
      "defines": ["NAPI_VERSION=8", "NAPI_DISABLE_CPP_EXCEPTIONS"],
      "cflags": ["-O2", "-fvisibility=hidden", "-fno-strict-aliasing", "-Wall", "-Wextra", "-Wunused-parameter"],
      "cflags!": ["-O3", "-Wno-unused-parameter"],
      "cflags_c": ["-std=gnu11"],
      "conditions": [["OS=='linux'", { "ldflags": ["-Wl,-Bsymbolic"], "libraries": ["-Wl,-soname=libtcl8.6.so"] }]]
    }
  ]
}
