#pragma once

#include <napi.h>

// Adds the operating-system calls that channels, processes and the notifier are built on.
void ExportSystem(Napi::Env env, Napi::Object exports);
