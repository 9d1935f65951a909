/* The part of option parsing that <unistd.h> and <getopt.h> share. */
#pragma once
extern char *optarg;
extern int optind;
extern int opterr;
extern int optopt;

int getopt(int, char *const[], const char *);
