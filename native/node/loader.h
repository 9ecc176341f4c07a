#pragma once

#include <napi.h>

// Adds the calls that open shared libraries, and makes Tcl_* visible to them.
void ExportLoader(Napi::Env env, Napi::Object exports);
