// flags: --target x86_64-linux
extern const unsigned char digit_of[256];
#define DIGIT(c) ((unsigned)digit_of[(unsigned char)(c)])
#define PAIR(s) ((DIGIT((s)[0]) << 4) + DIGIT((s)[1]))
#define QUAD(s) ((PAIR(s) << 8) + PAIR((s) + 2))

// Four hexadecimal digits make 16 bits, though the table's type would allow more.
unsigned long segment(const char *text) { return QUAD(text) << 16; }

// Three whole bytes do not fit.
unsigned long bytes(const unsigned char *in) {
    unsigned word = (unsigned)in[0] << 16 | in[1] << 8 | in[2];
    return word << 16;  // expect: shift/widened-late
}
