#ifdef __OUR_DSP__
int port(void *p) { return (int)p; }
#endif
