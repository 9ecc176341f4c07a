// Descriptors, and waiting for them.
#include "system.h"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <thread>
#include <vector>

#include "../shim/posix-names.h"

namespace {

// The event bits of Tcl's C API.
constexpr int kReadable = 2, kWritable = 4, kException = 8;

std::vector<pollfd> ToPollSet(Napi::Int32Array watches) {
    std::vector<pollfd> set;
    for (size_t i = 0; i < watches.ElementLength(); i += 2) {
        int mask = watches[i + 1];
        int events = (mask & kReadable ? POLLIN : 0) | (mask & kWritable ? POLLOUT : 0) | (mask & kException ? POLLPRI : 0);
        set.push_back({watches[i], static_cast<short>(events), 0});
    }
    return set;
}

// A descriptor that has failed or hung up counts as ready, so that the next transfer finds out.
int ToMask(short events) {
    if (events & (POLLERR | POLLHUP | POLLNVAL)) return kReadable | kWritable;
    return (events & POLLIN ? kReadable : 0) | (events & POLLOUT ? kWritable : 0) | (events & POLLPRI ? kException : 0);
}

// A signal ends the wait early, so that a handler which it has marked can run.
Napi::Value Poll(const Napi::CallbackInfo &info) {
    auto watches = info[0].As<Napi::Int32Array>();
    std::vector<pollfd> set = ToPollSet(watches);
    if (poll(set.data(), set.size(), IntArgument(info, 1)) < 0 && errno != EINTR) return ThrowErrno(info.Env(), errno);
    for (size_t i = 0; i < set.size(); i++) watches[2 * i + 1] &= ToMask(set[i].revents);
    return info.Env().Undefined();
}

// Node's loop is not asked to watch the descriptors itself: it would make them non-blocking, refuse plain
// files, and clash with its own use of the standard streams.
Napi::Value PollInBackground(const Napi::CallbackInfo &info) {
    int cancel[2];
    if (OpenPipe(cancel) < 0) return ThrowErrno(info.Env(), errno);
    std::vector<pollfd> set = ToPollSet(info[0].As<Napi::Int32Array>());
    set.push_back({cancel[0], POLLIN, 0});
    auto done = Napi::ThreadSafeFunction::New(info.Env(), info[2].As<Napi::Function>(), "tclbridge.poll", 0, 1);
    std::thread([set = std::move(set), timeout = IntArgument(info, 1), done]() mutable {
        poll(set.data(), set.size(), timeout);
        close(set.back().fd);
        if (done.NonBlockingCall() == napi_ok) done.Release();
    }).detach();
    return Napi::Number::New(info.Env(), cancel[1]);
}

Napi::Value Seek(const Napi::CallbackInfo &info) {
    static const int origins[] = {SEEK_SET, SEEK_CUR, SEEK_END};
    off_t offset = info[1].As<Napi::Number>().Int64Value();
    return Checked(info.Env(), lseek(IntArgument(info, 0), offset, origins[IntArgument(info, 2)]));
}

Napi::Value ChangeBlocking(const Napi::CallbackInfo &info) {
    return Checked(info.Env(), SetBlocking(IntArgument(info, 0), info[1].ToBoolean()));
}

Napi::Value Close(const Napi::CallbackInfo &info) {
    return Checked(info.Env(), close(IntArgument(info, 0)));
}

}  // namespace

Napi::Value ThrowErrno(Napi::Env env, int number) {
    const char *name = BridgeErrnoName(number);
    napi_throw_error(env, name ? name : "EINVAL", strerror(number));
    return env.Undefined();
}

Napi::Value Checked(Napi::Env env, double result) {
    return result < 0 ? ThrowErrno(env, errno) : Napi::Number::New(env, result);
}

int SetBlocking(int fd, bool blocking) {
    int flags = fcntl(fd, F_GETFL);
    return flags < 0 ? flags : fcntl(fd, F_SETFL, blocking ? flags & ~O_NONBLOCK : flags | O_NONBLOCK);
}

int CloseOnExec(int fd) {
    if (fd >= 0) fcntl(fd, F_SETFD, FD_CLOEXEC);
    return fd;
}

int OpenPipe(int ends[2]) {
    if (pipe(ends) < 0) return -1;
    CloseOnExec(ends[0]);
    CloseOnExec(ends[1]);
    return 0;
}

void ExportSystem(Napi::Env env, Napi::Object exports) {
    auto system = Napi::Object::New(env);
    system.Set("poll", Napi::Function::New<Poll>(env));
    system.Set("pollInBackground", Napi::Function::New<PollInBackground>(env));
    system.Set("seek", Napi::Function::New<Seek>(env));
    system.Set("setBlocking", Napi::Function::New<ChangeBlocking>(env));
    system.Set("close", Napi::Function::New<Close>(env));
    ExportForking(env, system);
    ExportProcesses(env, system);
    ExportSignals(env, system);
    ExportSockets(env, system);
    exports.Set("system", system);
}
