//go:build ci

package app

import "errors"

func checkDisplay() error { return errors.New("this is a headless build") }
