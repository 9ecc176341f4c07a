// Extensions call `system` and `fork`, and expect of them what they get in tclsh.
#include <fcntl.h>
#include <pthread.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdio>

#include "system.h"

namespace {

bool isForked = false;

// The engine keeps its heap from being copied to a child, which would crash on returning to a script.
void ShareHeap() {
#ifdef MADV_DOFORK
    FILE *maps = fopen("/proc/self/maps", "re");
    if (maps == nullptr) return;
    unsigned long start, end;
    while (fscanf(maps, "%lx-%lx%*[^\n]", &start, &end) == 2) madvise(reinterpret_cast<void *>(start), end - start, MADV_DOFORK);
    fclose(maps);
#endif
}

Napi::Value AllowForks(const Napi::CallbackInfo &info) {
    // Node has marked the standard streams to be closed in any program that is started.
    for (int fd = 0; fd <= STDERR_FILENO; fd++) fcntl(fd, F_SETFD, 0);
    pthread_atfork(ShareHeap, nullptr, [] { isForked = true; });
    return info.Env().Undefined();
}

Napi::Value Pid(const Napi::CallbackInfo &info) {
    return Napi::Number::New(info.Env(), getpid());
}

// A child has none of the threads that Node's own exit would wait for.
Napi::Value ExitIfForked(const Napi::CallbackInfo &info) {
    if (isForked) {
        fflush(nullptr);
        _exit(IntArgument(info, 0));
    }
    return info.Env().Undefined();
}

}  // namespace

void ExportForking(Napi::Env env, Napi::Object system) {
    system.Set("allowForks", Napi::Function::New<AllowForks>(env));
    system.Set("pid", Napi::Function::New<Pid>(env));
    system.Set("exitIfForked", Napi::Function::New<ExitIfForked>(env));
}
