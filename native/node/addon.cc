// The native transport: lets TypeScript see this process's memory, call C functions, and be called back.
#include <napi.h>

#include <cerrno>

#include "../shim/bridge.h"
#include "loader.h"
#include "stack.h"
#include "system.h"

namespace {

struct Host {
    napi_env env;
    napi_ref dispatch;
    BridgeExchange *exchange;
    // The engine may change errno at any time, so C's value is put away while JavaScript runs.
    int *errnoPlace;
    int savedErrno;
};

thread_local Host host;

void *ToPointer(const Napi::Value &value) {
    return reinterpret_cast<void *>(static_cast<intptr_t>(value.As<Napi::Number>().Int64Value()));
}

Napi::Value FromPointer(Napi::Env env, const void *pointer) {
    return Napi::Number::New(env, static_cast<double>(reinterpret_cast<intptr_t>(pointer)));
}

// Calls the function named in the exchange. On the supported platforms, ints and pointers are passed
// alike and surplus arguments are harmless, so one signature serves for all. It is written against the
// plain Node-API because this is the hot path.
__attribute__((no_sanitize("undefined"))) napi_value Call(napi_env, napi_callback_info) {
    using W = intptr_t;
    Host &self = host;
    BridgeExchange *exchange = self.exchange;
    auto slot = [exchange](int i) { return static_cast<W>(exchange->slots[i]); };
    auto target = reinterpret_cast<W (*)(W, W, W, W, W, W, W, W, W, W)>(static_cast<W>(exchange->target));
    *self.errnoPlace = self.savedErrno;
    exchange->returned = target(slot(0), slot(1), slot(2), slot(3), slot(4), slot(5), slot(6), slot(7), slot(8), slot(9));
    self.savedErrno = *self.errnoPlace;
    return nullptr;
}

// connect(dispatch): the address of the exchange.
Napi::Value Connect(const Napi::CallbackInfo &info) {
    host = {info.Env(), nullptr, BridgeGetExchange(), &errno, 0};
    napi_create_reference(info.Env(), info[0], 1, &host.dispatch);
    return FromPointer(info.Env(), host.exchange);
}

// view(address, length): an ArrayBuffer over memory that it does not own. Nothing is read until it is used.
Napi::Value View(const Napi::CallbackInfo &info) {
    return Napi::ArrayBuffer::New(info.Env(), ToPointer(info[0]), info[1].As<Napi::Number>().Uint32Value());
}

Napi::Object Init(Napi::Env env, Napi::Object exports) {
    ExportLoader(env, exports);
    ExportStack(env, exports);
    ExportSystem(env, exports);
    napi_value call;
    napi_create_function(env, "call", NAPI_AUTO_LENGTH, Call, nullptr, &call);
    exports.Set("call", call);
    exports.Set("connect", Napi::Function::New<Connect>(env));
    exports.Set("view", Napi::Function::New<View>(env));
    return exports;
}

}  // namespace

double BridgeCallHost(int operation) {
    Host &self = host;
    if (self.env == nullptr) Tcl_Panic("tclbridge: an interpreter was used from a thread that does not own it");
    self.exchange->operation = operation;
    self.savedErrno = *self.errnoPlace;
    napi_handle_scope scope;
    napi_value dispatch;
    napi_open_handle_scope(self.env, &scope);
    napi_get_reference_value(self.env, self.dispatch, &dispatch);
    napi_status status = napi_call_function(self.env, dispatch, dispatch, 0, nullptr, nullptr);
    napi_close_handle_scope(self.env, scope);
    *self.errnoPlace = self.savedErrno;
    return status == napi_ok ? self.exchange->target : 0;
}

NODE_API_MODULE(tclbridge, Init)
