#pragma once

#include <napi.h>

// Adds `growStack`.
void ExportStack(Napi::Env env, Napi::Object exports);
