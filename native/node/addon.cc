// The native transport: lets TypeScript see this process's memory, call C functions, and be called back.
#include <napi.h>

#include <cerrno>

#include "../shim/bridge.h"
#include "loader.h"
#include "stack.h"
#include "system.h"
#include "tuning.h"

namespace {

struct Host {
    napi_env env;
    napi_ref dispatch;
    BridgeExchange *exchange;
    // The engine may change errno at any time, so C's value is put away while JavaScript runs.
    int *errnoPlace;
    int savedErrno;
    struct Entry *entry;
};

BRIDGE_LOCAL Host host;

// One call from TypeScript into C. Each call back leaves a handle behind, and opening a scope for each would cost a
// fifth of the crossing, so a scope serves for many.
struct Entry {
    static constexpr int kCallsPerScope = 512;
    Host &owner = host;
    Entry *outer = owner.entry;
    napi_handle_scope scope = nullptr;
    napi_value dispatch = nullptr;
    int callsLeft = 0;

    Entry() { owner.entry = this; }

    ~Entry() {
        if (scope != nullptr) napi_close_handle_scope(owner.env, scope);
        owner.entry = outer;
    }

    bool CallBack() {
        if (callsLeft-- == 0) {
            if (scope != nullptr) napi_close_handle_scope(owner.env, scope);
            napi_open_handle_scope(owner.env, &scope);
            napi_get_reference_value(owner.env, owner.dispatch, &dispatch);
            callsLeft = kCallsPerScope;
        }
        return napi_call_function(owner.env, dispatch, dispatch, 0, nullptr, nullptr) == napi_ok;
    }
};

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
    Entry entry;
    Host &self = entry.owner;
    BridgeExchange *exchange = self.exchange;
    auto slot = [exchange](int i) { return static_cast<W>(exchange->slots[i]); };
    auto target = reinterpret_cast<W (*)(W, W, W, W, W, W, W, W, W, W)>(static_cast<W>(exchange->target));
    *self.errnoPlace = self.savedErrno;
    exchange->returned = target(slot(0), slot(1), slot(2), slot(3), slot(4), slot(5), slot(6), slot(7), slot(8), slot(9));
    self.savedErrno = *self.errnoPlace;
    return nullptr;
}

// The same for Bridge_Invoke, the commonest call.
napi_value Invoke(napi_env, napi_callback_info) {
    Entry entry;
    Host &self = entry.owner;
    *self.errnoPlace = self.savedErrno;
    self.exchange->returned = Bridge_Invoke();
    self.savedErrno = *self.errnoPlace;
    return nullptr;
}

// connect(dispatch): the address of the exchange.
Napi::Value Connect(const Napi::CallbackInfo &info) {
    host = {info.Env(), nullptr, BridgeGetExchange(), &errno, 0, nullptr};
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
    ExportTuning(env, exports);
    napi_value call, invoke;
    napi_create_function(env, "invoke", NAPI_AUTO_LENGTH, Invoke, nullptr, &invoke);
    exports.Set("invoke", invoke);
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
    // A library's constructors and destructors run outside any entry, and scopes must close in order.
    Entry *entry = self.entry;
    self.entry = nullptr;
    bool succeeded = entry != nullptr ? entry->CallBack() : Entry().CallBack();
    self.entry = entry;
    *self.errnoPlace = self.savedErrno;
    return succeeded ? self.exchange->target : 0;
}

NODE_API_MODULE(tclbridge, Init)
