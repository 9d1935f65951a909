/* Undoes hide-min-max.h. */
#pragma pop_macro("min")
#pragma pop_macro("max")
