handle wrap(void *p) { return (handle)p; }
int key(void *p) { return (int)p; } // castlint-ignore cast/pointer-truncation: a hash
unsigned scale(unsigned n) { return n << STEP; }
