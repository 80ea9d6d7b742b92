//go:build !ci

package app

import (
	"errors"
	"fmt"
	"os"
	"runtime"

	"github.com/go-gl/glfw/v3.3/glfw"
)

// checkDisplay tries the display first, because Fyne panics without one.
func checkDisplay() (err error) {
	if runtime.GOOS == "windows" || runtime.GOOS == "darwin" {
		return nil
	}
	display := os.Getenv("DISPLAY")
	if display == "" {
		return errors.New("there is no display (DISPLAY is not set)")
	}
	// GLFW reports a display that it cannot open by a panic in the next call.
	defer func() {
		if recover() != nil {
			err = fmt.Errorf("the display %q cannot be opened", display)
		}
	}()
	if err := glfw.Init(); err != nil {
		return err
	}
	glfw.DefaultWindowHints()
	return nil
}
