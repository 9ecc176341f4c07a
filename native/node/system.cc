#include "system.h"

void ExportSystem(Napi::Env, Napi::Object) {}
