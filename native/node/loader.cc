// Opens shared libraries. Handles and addresses cross as numbers.
#include "loader.h"

#include <dlfcn.h>

#include "../shim/bridge.h"
#include "rebind.h"

namespace {

void *ToPointer(const Napi::Value &value) {
    return reinterpret_cast<void *>(static_cast<intptr_t>(value.As<Napi::Number>().Int64Value()));
}

Napi::Value FromPointer(Napi::Env env, const void *pointer) {
    return Napi::Number::New(env, static_cast<double>(reinterpret_cast<intptr_t>(pointer)));
}

// open(path, global, lazy): a library handle, or the loader's message.
Napi::Value Open(const Napi::CallbackInfo &info) {
    std::string path = info[0].As<Napi::String>();
    int scope = info[1].ToBoolean() ? RTLD_GLOBAL : RTLD_LOCAL;
    // Only what is bound now can be rebound, so lazy binding is the last resort.
    void *library = OpenPreferringOwnSymbols(path.c_str(), RTLD_NOW | scope);
    if (library == nullptr && info[2].ToBoolean()) library = OpenPreferringOwnSymbols(path.c_str(), RTLD_LAZY | scope);
    if (library == nullptr) return Napi::String::New(info.Env(), dlerror());
    return FromPointer(info.Env(), library);
}

// symbol(library, name): its address, or 0.
Napi::Value Symbol(const Napi::CallbackInfo &info) {
    return FromPointer(info.Env(), dlsym(ToPointer(info[0]), info[1].As<Napi::String>().Utf8Value().c_str()));
}

void Close(const Napi::CallbackInfo &info) {
    dlclose(ToPointer(info[0]));
}

}  // namespace

void ExportLoader(Napi::Env env, Napi::Object exports) {
    // Node loads an addon privately, but extensions built without stubs must find Tcl_* by name. Those linked with
    // -ltcl8.6 get this addon too, because it is built with that library's soname.
    Dl_info self;
    if (dladdr(&tclStubs, &self)) dlopen(self.dli_fname, RTLD_NOW | RTLD_NOLOAD | RTLD_GLOBAL);

    Napi::Object libraries = Napi::Object::New(env);
    libraries.Set("open", Napi::Function::New<Open>(env));
    libraries.Set("symbol", Napi::Function::New<Symbol>(env));
    libraries.Set("close", Napi::Function::New<Close>(env));
    exports.Set("libraries", libraries);
}
