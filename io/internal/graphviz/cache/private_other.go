//go:build !unix

package cache

import "io/fs"

// isPrivate trusts the system, which keeps each user's cache folder from the others.
func isPrivate(fs.FileInfo) bool { return true }
