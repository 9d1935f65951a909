int skipped(void *p) { return (int)p; }
