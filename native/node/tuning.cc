// Keeps V8's optimiser from slowing the shell's script down.
#include "tuning.h"

#if defined __linux__ && defined __GLIBC__
#include <dirent.h>
#include <sched.h>
#include <unistd.h>

#include <cstdlib>
#include <vector>

namespace {

std::vector<pid_t> OtherThreads() {
    std::vector<pid_t> threads;
    DIR *tasks = opendir("/proc/self/task");
    if (tasks == nullptr) return threads;
    while (const dirent *task = readdir(tasks)) {
        pid_t id = atoi(task->d_name);
        if (id > 0 && id != getpid()) threads.push_back(id);
    }
    closedir(tasks);
    return threads;
}

// V8 has four threads however few cores there are, and they would take turns with the script.
void KeepOffThisCore(const std::vector<pid_t> &threads) {
    cpu_set_t cores;
    int current = sched_getcpu();
    if (current < 0 || sched_getaffinity(0, sizeof cores, &cores) != 0 || CPU_COUNT(&cores) < 2) return;
    CPU_CLR(current, &cores);
    for (pid_t thread : threads) sched_setaffinity(thread, sizeof cores, &cores);
}

}  // namespace

void ExportTuning(Napi::Env env, Napi::Object exports) {
    // They are listed now, before an extension can have started threads of its own.
    auto tune = [threads = OtherThreads()](const Napi::CallbackInfo &) { KeepOffThisCore(threads); };
    exports.Set("spareThisCore", Napi::Function::New(env, tune));
}
#else
void ExportTuning(Napi::Env, Napi::Object) {}
#endif
