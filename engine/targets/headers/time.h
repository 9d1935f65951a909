/* ISO C and POSIX: dates and clocks. */
#pragma once
#include <castlint/system-types.h>

#if defined __linux__ || defined __APPLE__
#define CLOCKS_PER_SEC ((clock_t)1000000)
#elif defined _WIN32
#define CLOCKS_PER_SEC ((clock_t)1000)
#else
#define CLOCKS_PER_SEC __castlint_unknown_value
#endif
#define TIME_UTC __CASTLINT_HOSTED(1)

#ifdef __AVR__
struct tm {
  signed char tm_sec, tm_min, tm_hour, tm_mday, tm_wday, tm_mon;
  int tm_year, tm_yday, tm_isdst;
};
#else
struct tm {
  int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst;
  long tm_gmtoff;
  __castlint_unknown __more;
};
double difftime(time_t, time_t);
#endif

clock_t clock(void);
time_t time(time_t *);
time_t mktime(struct tm *);
time_t timegm(struct tm *);
int timespec_get(struct timespec *, int);
char *asctime(const struct tm *);
char *ctime(const time_t *);
struct tm *gmtime(const time_t *);
struct tm *localtime(const time_t *);
size_t strftime(char *, size_t, const char *, const struct tm *);

#if !defined _WIN32 && !defined __AVR__
#define CLOCK_REALTIME __CASTLINT_LINUX(0)
#define CLOCK_MONOTONIC __CASTLINT_LINUX(1)
#define CLOCK_PROCESS_CPUTIME_ID __CASTLINT_LINUX(2)
#define CLOCK_THREAD_CPUTIME_ID __CASTLINT_LINUX(3)
#define TIMER_ABSTIME __CASTLINT_LINUX(1)
#ifdef __linux__
#define CLOCK_MONOTONIC_RAW 4
#define CLOCK_BOOTTIME 7
#endif

struct itimerspec { struct timespec it_interval, it_value; };

struct tm *gmtime_r(const time_t *, struct tm *);
struct tm *localtime_r(const time_t *, struct tm *);
char *ctime_r(const time_t *, char *);
char *strptime(const char *, const char *, struct tm *);
void tzset(void);
int clock_gettime(clockid_t, struct timespec *);
int clock_getres(clockid_t, struct timespec *);
int nanosleep(const struct timespec *, struct timespec *);
int clock_nanosleep(clockid_t, int, const struct timespec *, struct timespec *);
#endif
