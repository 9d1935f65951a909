/* POSIX: terminals and serial lines. */
#pragma once
#ifdef __linux__
typedef unsigned tcflag_t;
typedef unsigned speed_t;
#else
typedef __castlint_unknown tcflag_t;
typedef __castlint_unknown speed_t;
#endif
typedef unsigned char cc_t;

#define NCCS __castlint_unknown_int
#define VMIN __castlint_unknown_int
#define VTIME __castlint_unknown_int
#define TCSANOW __castlint_unknown_int
#define TCSADRAIN __castlint_unknown_int
#define TCSAFLUSH __castlint_unknown_int
#define TCIFLUSH __castlint_unknown_int
#define TCOFLUSH __castlint_unknown_int
#define TCIOFLUSH __castlint_unknown_int
#define BRKINT __castlint_unknown_int
#define ICRNL __castlint_unknown_int
#define IGNBRK __castlint_unknown_int
#define IGNCR __castlint_unknown_int
#define IGNPAR __castlint_unknown_int
#define INLCR __castlint_unknown_int
#define INPCK __castlint_unknown_int
#define ISTRIP __castlint_unknown_int
#define IXANY __castlint_unknown_int
#define IXOFF __castlint_unknown_int
#define IXON __castlint_unknown_int
#define PARMRK __castlint_unknown_int
#define OPOST __castlint_unknown_int
#define ONLCR __castlint_unknown_int
#define CSIZE __castlint_unknown_int
#define CS7 __castlint_unknown_int
#define CS8 __castlint_unknown_int
#define CSTOPB __castlint_unknown_int
#define CREAD __castlint_unknown_int
#define PARENB __castlint_unknown_int
#define PARODD __castlint_unknown_int
#define CLOCAL __castlint_unknown_int
#define ECHO __castlint_unknown_int
#define ECHOE __castlint_unknown_int
#define ECHONL __castlint_unknown_int
#define ICANON __castlint_unknown_int
#define IEXTEN __castlint_unknown_int
#define ISIG __castlint_unknown_int
#define B9600 __castlint_unknown_int
#define B19200 __castlint_unknown_int
#define B38400 __castlint_unknown_int
#define B57600 __castlint_unknown_int
#define B115200 __castlint_unknown_int

struct termios { tcflag_t c_iflag, c_oflag, c_cflag, c_lflag; cc_t c_cc[NCCS]; __castlint_unknown __more; };

int tcgetattr(int, struct termios *);
int tcsetattr(int, int, const struct termios *);
int tcflush(int, int);
int tcdrain(int);
void cfmakeraw(struct termios *);
speed_t cfgetispeed(const struct termios *);
speed_t cfgetospeed(const struct termios *);
int cfsetspeed(struct termios *, speed_t);
int cfsetispeed(struct termios *, speed_t);
int cfsetospeed(struct termios *, speed_t);
