/* GLib: basic types, memory, strings, messages and containers. */
#pragma once
#include <float.h>
#include <limits.h>
#include <stdarg.h>
#include <stddef.h>
#include <string.h>
#include <time.h>

typedef char gchar;
typedef unsigned char guchar;
typedef short gshort;
typedef unsigned short gushort;
typedef int gint;
typedef unsigned guint;
typedef long glong;
typedef unsigned long gulong;
typedef float gfloat;
typedef double gdouble;
typedef int gboolean;
typedef size_t gsize;
typedef ptrdiff_t gssize;
typedef __INTPTR_TYPE__ gintptr;
typedef __UINTPTR_TYPE__ guintptr;
typedef __INT8_TYPE__ gint8;
typedef __UINT8_TYPE__ guint8;
typedef __INT16_TYPE__ gint16;
typedef __UINT16_TYPE__ guint16;
typedef __INT32_TYPE__ gint32;
typedef __UINT32_TYPE__ guint32;
typedef __INT64_TYPE__ gint64;
typedef __UINT64_TYPE__ guint64;
typedef gint64 goffset;
typedef guint32 gunichar;
typedef guint32 GQuark;
typedef void *gpointer;
typedef const void *gconstpointer;

#ifndef FALSE
#define FALSE 0
#endif
#ifndef TRUE
#define TRUE 1
#endif
#undef MIN
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#undef MAX
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#undef ABS
#define ABS(a) ((a) < 0 ? -(a) : (a))
#undef CLAMP
#define CLAMP(x, low, high) ((x) < (low) ? (low) : (x) > (high) ? (high) : (x))

#define GINT_TO_POINTER(n) ((gpointer)(gintptr)(n))
#define GPOINTER_TO_INT(p) ((gint)(gintptr)(p))
#define GUINT_TO_POINTER(n) ((gpointer)(guintptr)(n))
#define GPOINTER_TO_UINT(p) ((guint)(guintptr)(p))
#define GSIZE_TO_POINTER(n) ((gpointer)(guintptr)(n))
#define GPOINTER_TO_SIZE(p) ((gsize)(guintptr)(p))

#define G_MININT INT_MIN
#define G_MAXINT INT_MAX
#define G_MAXUINT UINT_MAX
#define G_MAXLONG LONG_MAX
#define G_MAXULONG ULONG_MAX
#define G_MAXSIZE __SIZE_MAX__
#define G_MAXINT8 ((gint8)__INT8_MAX__)
#define G_MAXUINT8 ((guint8)__UINT8_MAX__)
#define G_MAXINT16 ((gint16)__INT16_MAX__)
#define G_MAXUINT16 ((guint16)__UINT16_MAX__)
#define G_MAXINT32 ((gint32)__INT32_MAX__)
#define G_MAXUINT32 ((guint32)__UINT32_MAX__)
#define G_MAXINT64 ((gint64)__INT64_MAX__)
#define G_MAXUINT64 ((guint64)__UINT64_MAX__)
#define G_GINT64_CONSTANT(c) __INT64_C(c)
#define G_GUINT64_CONSTANT(c) __UINT64_C(c)
#define G_GINT32_FORMAT __CASTLINT_PRI32__ "i"
#define G_GUINT32_FORMAT __CASTLINT_PRI32__ "u"
#define G_GINT64_FORMAT __CASTLINT_PRI64__ "i"
#define G_GUINT64_FORMAT __CASTLINT_PRI64__ "u"
#define G_GSSIZE_FORMAT __CASTLINT_PRIPTR__ "i"
#define G_GSIZE_FORMAT __CASTLINT_PRIPTR__ "u"
#define G_LITTLE_ENDIAN 1234
#define G_BIG_ENDIAN 4321
#define G_BYTE_ORDER __BYTE_ORDER__

#ifdef __cplusplus
#define G_BEGIN_DECLS extern "C" {
#define G_END_DECLS }
#else
#define G_BEGIN_DECLS
#define G_END_DECLS
#endif
#define G_STMT_START do
#define G_STMT_END while (0)
#define G_GNUC_UNUSED
#define G_GNUC_CONST
#define G_GNUC_PURE
#define G_GNUC_MALLOC
#define G_GNUC_INTERNAL
#define G_GNUC_NULL_TERMINATED
#define G_GNUC_WARN_UNUSED_RESULT
#define G_GNUC_NORETURN __CASTLINT_NORETURN
#define G_GNUC_PRINTF(text, first) __CASTLINT_PRINTF(text, first)
#define G_LIKELY(condition) (!!(condition))
#define G_UNLIKELY(condition) (!!(condition))
#define G_N_ELEMENTS(array) (sizeof(array) / sizeof((array)[0]))
#define G_STRUCT_OFFSET(type, member) ((glong)offsetof(type, member))
#define g_autoptr(type) type *
#define g_autofree
#define g_assert(condition) __castlint_assert(!!(condition))
#define g_assert_not_reached() __builtin_unreachable()
#define g_return_if_fail(condition) do { if (!(condition)) return; } while (0)
#define g_return_val_if_fail(condition, value) do { if (!(condition)) return (value); } while (0)

gpointer g_malloc(gsize) __CASTLINT_ALLOCATOR(1);
gpointer g_malloc0(gsize) __CASTLINT_ALLOCATOR(1);
gpointer g_try_malloc(gsize) __CASTLINT_ALLOCATOR(1);
gpointer g_try_malloc0(gsize) __CASTLINT_ALLOCATOR(1);
gpointer g_malloc_n(gsize, gsize) __CASTLINT_ALLOCATOR(1, 2);
gpointer g_malloc0_n(gsize, gsize) __CASTLINT_ALLOCATOR(1, 2);
gpointer g_realloc(gpointer, gsize) __CASTLINT_ALLOCATOR(2);
void g_free(gpointer);
#define g_new(type, count) ((type *)g_malloc_n(count, sizeof(type)))
#define g_slice_new(type) ((type *)g_malloc(sizeof(type)))
#define g_new0(type, count) ((type *)g_malloc0_n(count, sizeof(type)))
#define g_slice_new0(type) ((type *)g_malloc0(sizeof(type)))
#define g_renew(type, old, count) ((type *)g_realloc(old, sizeof(type) * (count)))
#define g_slice_free(type, old) g_free(old)

gchar *g_strdup(const gchar *);
gchar *g_strndup(const gchar *, gsize);
int g_strcmp0(const char *, const char *);
gsize g_strlcpy(gchar *, const gchar *, gsize);
gchar *g_strdup_printf(const gchar *, ...) __CASTLINT_PRINTF(1, 2);
gchar *g_strdup_vprintf(const gchar *, va_list) __CASTLINT_PRINTF(1, 0);
gint g_snprintf(gchar *, gulong, const gchar *, ...) __CASTLINT_PRINTF(3, 4);
void g_print(const gchar *, ...) __CASTLINT_PRINTF(1, 2);
void g_printerr(const gchar *, ...) __CASTLINT_PRINTF(1, 2);
void g_debug(const gchar *, ...) __CASTLINT_PRINTF(1, 2);
void g_info(const gchar *, ...) __CASTLINT_PRINTF(1, 2);
void g_message(const gchar *, ...) __CASTLINT_PRINTF(1, 2);
void g_warning(const gchar *, ...) __CASTLINT_PRINTF(1, 2);
void g_critical(const gchar *, ...) __CASTLINT_PRINTF(1, 2);
void g_error(const gchar *, ...) __CASTLINT_PRINTF(1, 2) __CASTLINT_NORETURN;

typedef struct _GError { GQuark domain; gint code; gchar *message; } GError;
typedef struct _GString { gchar *str; gsize len, allocated_len; } GString;
typedef struct _GList { gpointer data; struct _GList *next, *prev; } GList;
typedef struct _GSList { gpointer data; struct _GSList *next; } GSList;
typedef struct _GPtrArray { gpointer *pdata; guint len; } GPtrArray;
typedef struct _GArray { guint len; __castlint_unknown __more; } GArray;
typedef struct _GHashTable GHashTable;
typedef struct _GThread GThread;
typedef struct _GMainLoop GMainLoop;
typedef void (*GFunc)(gpointer, gpointer);
typedef void (*GDestroyNotify)(gpointer);
typedef gboolean (*GSourceFunc)(gpointer);
typedef gpointer (*GThreadFunc)(gpointer);
typedef gint (*GCompareFunc)(gconstpointer, gconstpointer);

#define g_array_index(array, type, index) (((type *)(void *)(array)->data)[index])
#define g_ptr_array_index(array, index) ((array)->pdata[index])
GList *g_list_append(GList *, gpointer);
GList *g_list_prepend(GList *, gpointer);
guint g_list_length(GList *);
void g_list_foreach(GList *, GFunc, gpointer);
GSList *g_slist_append(GSList *, gpointer);
GSList *g_slist_prepend(GSList *, gpointer);
guint g_slist_length(GSList *);
void g_slist_foreach(GSList *, GFunc, gpointer);
gboolean g_hash_table_insert(GHashTable *, gpointer, gpointer);
gpointer g_hash_table_lookup(GHashTable *, gconstpointer);
GThread *g_thread_new(const gchar *, GThreadFunc, gpointer);
gpointer g_thread_join(GThread *);
guint g_idle_add(GSourceFunc, gpointer);
guint g_timeout_add(guint, GSourceFunc, gpointer);
