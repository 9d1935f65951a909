/* Hides the macros that <windows.h> and <Arduino.h> make of these names. */
/* Text that pushes or pops a macro is read anew for each unit, so it is kept apart from the declarations. */
#pragma push_macro("min")
#undef min
#pragma push_macro("max")
#undef max
