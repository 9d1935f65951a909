/* Microsoft: directories. */
#pragma once
int _mkdir(const char *);
int _rmdir(const char *);
int _chdir(const char *);
char *_getcwd(char *, int);
