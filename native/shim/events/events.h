#pragma once

#include "../bridge.h"

/* Where other threads and signal handlers leave word for a thread's event loop. */
typedef struct BridgeInbox BridgeInbox;

/* Whether this thread has interpreters, and so may cross to TypeScript. */
int BridgeOnHostThread(void);
