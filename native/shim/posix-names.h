/* Errors and signals cross to TypeScript by name, because each platform numbers them differently. */
#pragma once

#ifdef __cplusplus
extern "C" {
#endif

/* NULL if the number has no name. */
const char *BridgeErrnoName(int number);
const char *BridgeSignalName(int number);
/* EINVAL if this platform lacks the name. */
int BridgeErrnoNumber(const char *name);

#ifdef __cplusplus
}
#endif
