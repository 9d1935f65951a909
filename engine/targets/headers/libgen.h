/* POSIX: the parts of a path. */
#pragma once
char *basename(char *);
char *dirname(char *);
