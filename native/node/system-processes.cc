// Pipes and child processes. Node's own cannot be waited for, or read from, without returning to its loop.
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <string>
#include <vector>

#include "../shim/posix-names.h"
#include "system.h"

namespace {

// The strings in `packed`, each of which ends with a NUL, as a C array.
std::vector<char *> Unpack(Napi::Value packed) {
    auto bytes = packed.As<Napi::Uint8Array>();
    char *next = reinterpret_cast<char *>(bytes.Data()), *end = next + bytes.ByteLength();
    std::vector<char *> strings;
    for (; next < end; next += strlen(next) + 1) strings.push_back(next);
    strings.push_back(nullptr);
    return strings;
}

class Launch {
  public:
    Launch(Napi::Int32Array streams, const std::string &folder) {
        posix_spawn_file_actions_init(&actions_);
        for (int target = 0; target < 3; target++) {
            // Through a copy, because one stream's source may be another's target.
            copies_[target] = streams[target] < 0 ? -1 : fcntl(streams[target], F_DUPFD_CLOEXEC, 3);
            if (copies_[target] >= 0) posix_spawn_file_actions_adddup2(&actions_, copies_[target], target);
            else posix_spawn_file_actions_addopen(&actions_, target, "/dev/null", O_RDWR, 0);
        }
        if (!folder.empty()) posix_spawn_file_actions_addchdir_np(&actions_, folder.c_str());

        // Node ignores SIGPIPE, which a child must not inherit.
        sigset_t all, none;
        sigfillset(&all);
        sigemptyset(&none);
        posix_spawnattr_init(&attributes_);
        posix_spawnattr_setsigdefault(&attributes_, &all);
        posix_spawnattr_setsigmask(&attributes_, &none);
        posix_spawnattr_setflags(&attributes_, POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK);
    }

    ~Launch() {
        posix_spawn_file_actions_destroy(&actions_);
        posix_spawnattr_destroy(&attributes_);
        for (int copy : copies_) {
            if (copy >= 0) close(copy);
        }
    }

    // Returns an errno, or 0. A file that is no program is taken for a shell script.
    int Run(std::string path, std::vector<char *> words, char **env, pid_t *pid) {
        int error = posix_spawn(pid, path.c_str(), &actions_, &attributes_, words.data(), env);
        if (error != ENOEXEC) return error;
        char shell[] = "/bin/sh";
        words[0] = path.data();
        words.insert(words.begin(), shell);
        return posix_spawn(pid, shell, &actions_, &attributes_, words.data(), env);
    }

  private:
    posix_spawn_file_actions_t actions_;
    posix_spawnattr_t attributes_;
    int copies_[3];
};

// Where the program may be. The search follows the child's PATH, which need not be this process's.
std::vector<std::string> Candidates(const std::string &name, const std::vector<char *> &env) {
    if (name.empty() || name.find('/') != std::string::npos) return {name};
    std::string folders = "/bin:/usr/bin";
    for (const char *entry : env) {
        if (entry && strncmp(entry, "PATH=", 5) == 0) folders = entry + 5;
    }
    std::vector<std::string> paths;
    for (size_t start = 0; start <= folders.size();) {
        size_t end = std::min(folders.find(':', start), folders.size());
        std::string path = (end == start ? "." : folders.substr(start, end - start)) + "/" + name;
        if (path[0] != '/' || access(path.c_str(), F_OK) == 0) paths.push_back(path);
        start = end + 1;
    }
    return paths;
}

Napi::Value Spawn(const Napi::CallbackInfo &info) {
    std::vector<char *> words = Unpack(info[0]), env = Unpack(info[1]);
    Launch launch(info[2].As<Napi::Int32Array>(), info[3].As<Napi::String>());
    int failure = ENOENT;
    for (const std::string &path : Candidates(words[0], env)) {
        pid_t pid;
        int error = launch.Run(path, words, env.data(), &pid);
        if (error == 0) return Napi::Number::New(info.Env(), pid);
        if (error != ENOENT) failure = error;
    }
    return ThrowErrno(info.Env(), failure);
}

Napi::Value Wait(const Napi::CallbackInfo &info) {
    Napi::Env env = info.Env();
    int status;
    pid_t pid;
    do pid = waitpid(IntArgument(info, 0), &status, info[1].ToBoolean() ? 0 : WNOHANG);
    while (pid < 0 && errno == EINTR);
    if (pid < 0) return ThrowErrno(env, errno);
    if (pid == 0) return env.Undefined();
    if (WIFEXITED(status)) return Napi::Number::New(env, WEXITSTATUS(status));
    const char *signal = BridgeSignalName(WTERMSIG(status));
    return Napi::String::New(env, signal ? signal : "unknown signal");
}

Napi::Value Pipe(const Napi::CallbackInfo &info) {
    auto ends = Napi::Int32Array::New(info.Env(), 2);
    return OpenPipe(ends.Data()) < 0 ? ThrowErrno(info.Env(), errno) : ends;
}

Napi::Value TemporaryFile(const Napi::CallbackInfo &info) {
    std::string path = info[0].As<Napi::String>().Utf8Value() + "/tclXXXXXX";
    int fd = CloseOnExec(mkstemp(path.data()));
    if (fd >= 0) unlink(path.c_str());
    return Checked(info.Env(), fd);
}

}  // namespace

void ExportProcesses(Napi::Env env, Napi::Object system) {
    system.Set("spawn", Napi::Function::New<Spawn>(env));
    system.Set("wait", Napi::Function::New<Wait>(env));
    system.Set("pipe", Napi::Function::New<Pipe>(env));
    system.Set("temporaryFile", Napi::Function::New<TemporaryFile>(env));
}
