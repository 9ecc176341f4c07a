// The engine uses only about 1 MB of a thread's stack, which calls between scripts and C outgrow long before
// Tcl's recursion limit. Node-API has no way to allow it more, so V8's own is used where the executable offers it.
#include "stack.h"

#include <dlfcn.h>
#include <pthread.h>

#include <algorithm>

namespace {

// C code checks no limit, so this much stays in reserve below the engine's.
constexpr size_t kReserve = 1 << 20;
constexpr size_t kMaxSize = 64 << 20;

void GrowStack(const Napi::CallbackInfo &) {
#ifdef __GLIBC__
    auto current = reinterpret_cast<void *(*)()>(dlsym(RTLD_DEFAULT, "_ZN2v87Isolate10GetCurrentEv"));
    auto setLimit = reinterpret_cast<void (*)(void *, uintptr_t)>(dlsym(RTLD_DEFAULT, "_ZN2v87Isolate13SetStackLimitEm"));
    pthread_attr_t attributes;
    if (current == nullptr || setLimit == nullptr || pthread_getattr_np(pthread_self(), &attributes) != 0) return;
    void *lowest = nullptr;
    size_t size = 0;
    pthread_attr_getstack(&attributes, &lowest, &size);
    pthread_attr_destroy(&attributes);
    // A worker's stack is smaller, and Node already lets the engine have nearly all of it.
    if (size <= 6 * kReserve) return;
    setLimit(current(), reinterpret_cast<uintptr_t>(lowest) + size - std::min(size, kMaxSize) + kReserve);
#endif
}

}  // namespace

void ExportStack(Napi::Env env, Napi::Object exports) {
    exports.Set("growStack", Napi::Function::New<GrowStack>(env));
}
