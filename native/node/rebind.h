// The node executable exports its own OpenSSL, zlib, c-ares and more, and the dynamic linker prefers an executable's
// symbols to all others. A library that brings its own copy of one of those would end up using half of each.
//
// RTLD_DEEPBIND is no cure: it also cuts a library off from the variables that the executable has taken over from the
// C and C++ runtimes, such as `environ` and `std::cout`. So the references are corrected after loading.
#pragma once

// Like dlopen. But where the library, or one that comes in with it, would use a symbol of the executable although
// the library's own dependencies define it, it gets their definition.
void *OpenPreferringOwnSymbols(const char *path, int flags);
