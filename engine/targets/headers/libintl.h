/* GNU: translated messages. */
#pragma once
char *gettext(const char *);
char *dgettext(const char *, const char *);
char *bindtextdomain(const char *, const char *);
char *ngettext(const char *, const char *, unsigned long);
char *textdomain(const char *);
