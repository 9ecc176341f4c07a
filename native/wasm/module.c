/* The WebAssembly transport: registers the module through emnapi, and crosses to TypeScript by one plain import. */
#include <node_api.h>

#include "../shim/bridge.h"

__attribute__((import_module("tclbridge"), import_name("call"))) double CallHost(int operation);

/* Naming each import keeps any other undefined function an error at link time. */
#define IMPORT(name) __attribute__((import_name(#name))) __typeof__(name) name
IMPORT(napi_create_uint32);
IMPORT(napi_set_named_property);

double BridgeCallHost(int operation) {
    return CallHost(operation);
}

static void ExportNumber(napi_env env, napi_value exports, const char *name, uint32_t number) {
    napi_value value;
    if (napi_create_uint32(env, number, &value) == napi_ok) napi_set_named_property(env, exports, name, value);
}

NAPI_MODULE_INIT() {
    /* A module never exits, so nothing would flush a buffer. */
    setvbuf(stdout, NULL, _IONBF, 0);
    ExportNumber(env, exports, "exchange", (uintptr_t) BridgeGetExchange());
    return exports;
}

/* In a section of its own, so that it can be checked before any of the module runs. */
#define QUOTE(text) #text
#define SECTION(name, number) ".section .custom_section." name ",\"\",@\n.ascii \"" QUOTE(number) "\"\n"
__asm__(SECTION("tclbridge.abi", BRIDGE_ABI_VERSION));
