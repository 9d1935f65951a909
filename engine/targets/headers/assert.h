/* ISO C: assertions. Each inclusion looks at NDEBUG anew. */
#undef assert
#ifdef NDEBUG
#define assert(...) ((void)0)
#else
#define assert(...) __castlint_assert(__VA_ARGS__)
#endif

#if !defined __cplusplus && !defined static_assert && __STDC_VERSION__ >= 201112L
#define static_assert _Static_assert
#endif
