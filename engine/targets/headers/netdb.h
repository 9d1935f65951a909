/* POSIX: looking up hosts and services. */
#pragma once
#include <netinet/in.h>
#include <castlint/name-lookup.h>

struct servent { char *s_name, **s_aliases; int s_port; char *s_proto; };
struct servent *getservbyname(const char *, const char *);
