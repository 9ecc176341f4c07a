/* The clock as C sees it. An extension may replace it, for itself and other extensions. */
#include <errno.h>
#include <time.h>

#include "events.h"

static void GetSystemTime(Tcl_Time *time, ClientData data) {
    struct timespec now;
    (void) data;
    clock_gettime(CLOCK_REALTIME, &now);
    time->sec = (long) now.tv_sec;
    time->usec = now.tv_nsec / 1000;
}

static void KeepScale(Tcl_Time *time, ClientData data) {
    (void) time;
    (void) data;
}

static Tcl_GetTimeProc *getTime = GetSystemTime;
static Tcl_ScaleTimeProc *scaleTime = KeepScale;
static ClientData timeData;

void Tcl_GetTime(Tcl_Time *time) {
    getTime(time, timeData);
}

void Tcl_SetTimeProc(Tcl_GetTimeProc *get, Tcl_ScaleTimeProc *scale, ClientData data) {
    getTime = get;
    scaleTime = scale;
    timeData = data;
}

void Tcl_QueryTimeProc(Tcl_GetTimeProc **get, Tcl_ScaleTimeProc **scale, ClientData *data) {
    if (get) *get = getTime;
    if (scale) *scale = scaleTime;
    if (data) *data = timeData;
}

void Tcl_Sleep(int milliseconds) {
    if (milliseconds <= 0) return;
    Tcl_Time delay = {milliseconds / 1000, milliseconds % 1000 * 1000};
    scaleTime(&delay, timeData);
#ifdef __wasm__
    Bridge_Sleep((int) (delay.sec * 1000 + delay.usec / 1000));
#else
    struct timespec left = {delay.sec, delay.usec * 1000};
    while (nanosleep(&left, &left) < 0 && errno == EINTR) continue;
#endif
}
