typedef long handle;
