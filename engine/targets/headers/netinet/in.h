/* POSIX: Internet addresses. */
#pragma once
#include <sys/socket.h>
#include <castlint/internet.h>
