/* Events from other threads. They wait in the receiver's inbox, whose pipe wakes its event loop. */
#include "events.h"

static BRIDGE_LOCAL int isHostThread;

int BridgeOnHostThread(void) {
    return isHostThread;
}

#ifdef __wasm__

int Bridge_OpenInbox(void) {
    isHostThread = 1;
    return -1;
}

void Bridge_EmptyInbox(void) {}

ClientData Tcl_InitNotifier(void) {
    return &isHostThread;
}

/* With one thread and no signals, whoever calls this is not waiting. */
void Tcl_AlertNotifier(ClientData inbox) {
    (void) inbox;
}

void Tcl_ThreadAlert(Tcl_ThreadId thread) {
    (void) thread;
}

void Tcl_ThreadQueueEvent(Tcl_ThreadId thread, Tcl_Event *event, Tcl_QueuePosition position) {
    (void) thread;
    Tcl_QueueEvent(event, position);
}

#else

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <unistd.h>

typedef struct Letter {
    struct Letter *next;
    Tcl_Event *event;
    Tcl_QueuePosition position;
} Letter;

/* Never freed, because a signal handler may hold one at any time. */
struct BridgeInbox {
    BridgeInbox *next;
    Tcl_ThreadId thread;
    Letter *first, **end;
    int pipe[2];
};

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static BridgeInbox *inboxes;
static BRIDGE_LOCAL BridgeInbox *own;

/* Call with the lock held. The newest comes first, so a thread id that is used again finds its present owner. */
static BridgeInbox *Find(Tcl_ThreadId thread) {
    BridgeInbox *inbox = inboxes;
    while (inbox && inbox->thread != thread) inbox = inbox->next;
    return inbox;
}

ClientData Tcl_InitNotifier(void) {
    if (own) return own;
    own = (BridgeInbox *) Tcl_Alloc(sizeof *own);
    *own = (BridgeInbox) {.thread = Tcl_GetCurrentThread(), .end = &own->first, .pipe = {-1, -1}};
    if (pipe(own->pipe) == 0) {
        for (int i = 0; i < 2; i++) {
            fcntl(own->pipe[i], F_SETFL, O_NONBLOCK);
            fcntl(own->pipe[i], F_SETFD, FD_CLOEXEC);
        }
    }
    pthread_mutex_lock(&lock);
    own->next = inboxes;
    inboxes = own;
    pthread_mutex_unlock(&lock);
    return own;
}

/* Returns the descriptor that is readable after an alert. */
int Bridge_OpenInbox(void) {
    isHostThread = 1;
    return ((BridgeInbox *) Tcl_InitNotifier())->pipe[0];
}

void Bridge_EmptyInbox(void) {
    char alerts[64];
    while (read(own->pipe[0], alerts, sizeof alerts) > 0) continue;
    pthread_mutex_lock(&lock);
    Letter *letter = own->first;
    own->first = NULL;
    own->end = &own->first;
    pthread_mutex_unlock(&lock);
    for (Letter *next; letter; letter = next) {
        next = letter->next;
        Tcl_QueueEvent(letter->event, letter->position);
        Tcl_Free((char *) letter);
    }
}

void Tcl_AlertNotifier(ClientData inbox) {
    int saved = errno;
    /* If the pipe is full, the thread has been alerted already. */
    if (inbox && write(((BridgeInbox *) inbox)->pipe[1], "", 1) < 0) errno = saved;
}

void Tcl_ThreadAlert(Tcl_ThreadId thread) {
    pthread_mutex_lock(&lock);
    Tcl_AlertNotifier(Find(thread));
    pthread_mutex_unlock(&lock);
}

void Tcl_ThreadQueueEvent(Tcl_ThreadId thread, Tcl_Event *event, Tcl_QueuePosition position) {
    if (isHostThread && thread == own->thread) {
        Tcl_QueueEvent(event, position);
        return;
    }
    pthread_mutex_lock(&lock);
    BridgeInbox *inbox = Find(thread);
    if (inbox) {
        Letter *letter = (Letter *) Tcl_Alloc(sizeof *letter);
        *letter = (Letter) {.event = event, .position = position};
        *inbox->end = letter;
        inbox->end = &letter->next;
    } else {
        Tcl_Free((char *) event);
    }
    pthread_mutex_unlock(&lock);
}

#endif

/* An inbox lasts as long as the process. */
void Tcl_FinalizeNotifier(ClientData inbox) {
    (void) inbox;
}

/* These two exist to tell a foreign event loop when to call Tcl. The host's loop asks the notifier instead. */
void Tcl_SetTimer(const Tcl_Time *time) {
    (void) time;
}

void Tcl_ServiceModeHook(int mode) {
    (void) mode;
}
