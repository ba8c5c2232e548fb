/** Text files, numbers as users type them, and packaged data. Not API. */
package betabem.internal.io;
