package quickstart

import "os"

// Fyne's init logs an error, in every command, unless the locale names a
// language. The program speaks English, so that is the one to name. A bare C
// locale would overrule it.
func init() {
	_ = os.Setenv("LANGUAGE", "en_US") // fails only for a malformed name
	for _, name := range []string{"LC_ALL", "LC_MESSAGES", "LANG"} {
		if locale := os.Getenv(name); locale == "C" || locale == "POSIX" {
			_ = os.Setenv(name, "C.UTF-8")
		}
	}
}
