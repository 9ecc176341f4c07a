#pragma once

#include <napi.h>

// Adds the operating-system calls that channels, processes and the notifier are built on.
// src-ts/host/node/system.ts describes each of them.
void ExportSystem(Napi::Env env, Napi::Object exports);

void ExportForking(Napi::Env env, Napi::Object system);
void ExportProcesses(Napi::Env env, Napi::Object system);
void ExportSignals(Napi::Env env, Napi::Object system);
void ExportSockets(Napi::Env env, Napi::Object system);

inline int IntArgument(const Napi::CallbackInfo &info, size_t index) {
    return info[index].As<Napi::Number>().Int32Value();
}

// Throws an error like Node's own, whose `code` is the name of `number`.
Napi::Value ThrowErrno(Napi::Env env, int number);

// The result of a system call, which has failed with `errno` if it is negative.
Napi::Value Checked(Napi::Env env, double result);

// These return what a system call would.
int SetBlocking(int fd, bool blocking);
int CloseOnExec(int fd);
int OpenPipe(int ends[2]);
