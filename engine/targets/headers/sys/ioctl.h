/* Unix: device control. */
#pragma once
#define FIONREAD __castlint_unknown_value
#define FIONBIO __castlint_unknown_value
#define TIOCGWINSZ __castlint_unknown_value
#define TIOCSWINSZ __castlint_unknown_value

struct winsize { unsigned short ws_row, ws_col, ws_xpixel, ws_ypixel; };
int ioctl(int, unsigned long, ...);
