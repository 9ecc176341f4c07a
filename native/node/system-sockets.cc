// TCP sockets. Addresses cross as the bytes of a `sockaddr`, which TypeScript only passes back.
#include <netdb.h>
#include <netinet/in.h>
#include <sys/socket.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <string>

#include "../shim/posix-names.h"
#include "system.h"

namespace {

struct Address {
    sockaddr_storage storage = {};
    socklen_t length = sizeof storage;

    Address() = default;

    explicit Address(Napi::Value value) {
        auto bytes = value.As<Napi::Uint8Array>();
        length = std::min(bytes.ByteLength(), sizeof storage);
        memcpy(&storage, bytes.Data(), length);
    }

    sockaddr *get() { return reinterpret_cast<sockaddr *>(&storage); }

    in_port_t &port() {
        return storage.ss_family == AF_INET ? reinterpret_cast<sockaddr_in *>(&storage)->sin_port
                                            : reinterpret_cast<sockaddr_in6 *>(&storage)->sin6_port;
    }
};

Napi::Value ToBytes(Napi::Env env, const sockaddr *address, socklen_t length) {
    auto bytes = Napi::Uint8Array::New(env, length);
    memcpy(bytes.Data(), address, length);
    return bytes;
}

Napi::Value Abandon(Napi::Env env, int fd) {
    int error = errno;
    close(fd);
    return ThrowErrno(env, error);
}

void Enable(int fd, int level, int option) {
    int on = 1;
    setsockopt(fd, level, option, &on, sizeof on);
}

Napi::Value Resolve(const Napi::CallbackInfo &info) {
    Napi::Env env = info.Env();
    std::string host = info[0].IsString() ? info[0].As<Napi::String>().Utf8Value() : "";
    addrinfo hints = {}, *found;
    hints.ai_socktype = SOCK_STREAM;
    hints.ai_flags = info[2].ToBoolean() ? AI_PASSIVE : 0;
    std::string port = std::to_string(IntArgument(info, 1));
    int error = getaddrinfo(info[0].IsString() ? host.c_str() : nullptr, port.c_str(), &hints, &found);
    if (error != 0) return error == EAI_SYSTEM ? ThrowErrno(env, errno) : Napi::String::New(env, gai_strerror(error));
    auto addresses = Napi::Array::New(env);
    for (addrinfo *each = found; each; each = each->ai_next) {
        addresses.Set(addresses.Length(), ToBytes(env, each->ai_addr, each->ai_addrlen));
    }
    freeaddrinfo(found);
    return addresses;
}

Napi::Value Describe(const Napi::CallbackInfo &info) {
    Address address(info[0]);
    char host[NI_MAXHOST] = "";
    getnameinfo(address.get(), address.length, host, sizeof host, nullptr, 0, info[1].ToBoolean() ? 0 : NI_NUMERICHOST);
    auto description = Napi::Object::New(info.Env());
    description.Set("host", host);
    description.Set("port", ntohs(address.port()));
    return description;
}

Napi::Value FindService(const Napi::CallbackInfo &info) {
    servent *service = getservbyname(info[0].As<Napi::String>().Utf8Value().c_str(), "tcp");
    return service ? Napi::Number::New(info.Env(), ntohs(service->s_port)) : info.Env().Undefined();
}

Napi::Value Connect(const Napi::CallbackInfo &info) {
    Napi::Env env = info.Env();
    Address remote(info[0]);
    int fd = CloseOnExec(socket(remote.storage.ss_family, SOCK_STREAM, 0));
    if (fd < 0) return ThrowErrno(env, errno);
    if (!info[1].IsUndefined()) {
        Address local(info[1]);
        Enable(fd, SOL_SOCKET, SO_REUSEADDR);
        if (bind(fd, local.get(), local.length) < 0) return Abandon(env, fd);
    }
    if (SetBlocking(fd, false) < 0) return Abandon(env, fd);
    if (connect(fd, remote.get(), remote.length) < 0 && errno != EINPROGRESS) return Abandon(env, fd);
    return Napi::Number::New(env, fd);
}

Napi::Value TakeSocketError(const Napi::CallbackInfo &info) {
    int error = 0;
    socklen_t size = sizeof error;
    if (getsockopt(IntArgument(info, 0), SOL_SOCKET, SO_ERROR, &error, &size) < 0) error = errno;
    const char *name = BridgeErrnoName(error);
    return error == 0 ? info.Env().Undefined() : Napi::String::New(info.Env(), name ? name : "EINVAL");
}

Napi::Value Listen(const Napi::CallbackInfo &info) {
    Napi::Env env = info.Env();
    Address local(info[0]);
    local.port() = htons(IntArgument(info, 1));
    int fd = CloseOnExec(socket(local.storage.ss_family, SOCK_STREAM, 0));
    if (fd < 0) return ThrowErrno(env, errno);
    Enable(fd, SOL_SOCKET, SO_REUSEADDR);
    if (local.storage.ss_family == AF_INET6) Enable(fd, IPPROTO_IPV6, IPV6_V6ONLY);
    if (bind(fd, local.get(), local.length) < 0 || listen(fd, SOMAXCONN) < 0) return Abandon(env, fd);
    SetBlocking(fd, false);
    return Napi::Number::New(env, fd);
}

Napi::Value Accept(const Napi::CallbackInfo &info) {
    Address peer;
    int fd = CloseOnExec(accept(IntArgument(info, 0), peer.get(), &peer.length));
    if (fd < 0) return info.Env().Undefined();
    SetBlocking(fd, true);
    auto connection = Napi::Object::New(info.Env());
    connection.Set("fd", fd);
    connection.Set("peer", ToBytes(info.Env(), peer.get(), peer.length));
    return connection;
}

Napi::Value SocketAddress(const Napi::CallbackInfo &info) {
    Address address;
    auto query = info[1].ToBoolean() ? getpeername : getsockname;
    if (query(IntArgument(info, 0), address.get(), &address.length) < 0) return ThrowErrno(info.Env(), errno);
    return ToBytes(info.Env(), address.get(), address.length);
}

Napi::Value Shutdown(const Napi::CallbackInfo &info) {
    return Checked(info.Env(), shutdown(IntArgument(info, 0), info[1].ToBoolean() ? SHUT_WR : SHUT_RD));
}

}  // namespace

void ExportSockets(Napi::Env env, Napi::Object system) {
    system.Set("resolve", Napi::Function::New<Resolve>(env));
    system.Set("describe", Napi::Function::New<Describe>(env));
    system.Set("findService", Napi::Function::New<FindService>(env));
    system.Set("connect", Napi::Function::New<Connect>(env));
    system.Set("takeSocketError", Napi::Function::New<TakeSocketError>(env));
    system.Set("listen", Napi::Function::New<Listen>(env));
    system.Set("accept", Napi::Function::New<Accept>(env));
    system.Set("socketAddress", Napi::Function::New<SocketAddress>(env));
    system.Set("shutdown", Napi::Function::New<Shutdown>(env));
}
