struct acme_msghdr { unsigned length, kind; };
struct acme_event { long seconds; unsigned pressed : 1; };
struct acme_time { long seconds, micros; };
