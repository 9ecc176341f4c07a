#pragma once

#include <napi.h>

// Adds `spareThisCore`, where the system has the means.
void ExportTuning(Napi::Env env, Napi::Object exports);
