// Ctrl-C for the interactive shell. Node reports a signal from its event loop, which a script that cannot be
// suspended never lets run.
#include <signal.h>

#include <atomic>

#include "system.h"

namespace {

std::atomic<bool> interrupted{false};

void NoteInterrupt(int) { interrupted = true; }

Napi::Value CatchInterrupts(const Napi::CallbackInfo &info) {
    struct sigaction action = {};
    action.sa_handler = NoteInterrupt;
    action.sa_flags = SA_RESTART;
    sigemptyset(&action.sa_mask);
    return Checked(info.Env(), sigaction(SIGINT, &action, nullptr));
}

Napi::Value TakeInterrupt(const Napi::CallbackInfo &info) {
    return Napi::Boolean::New(info.Env(), interrupted.exchange(false));
}

}  // namespace

void ExportSignals(Napi::Env env, Napi::Object system) {
    system.Set("catchInterrupts", Napi::Function::New<CatchInterrupts>(env));
    system.Set("takeInterrupt", Napi::Function::New<TakeInterrupt>(env));
}
