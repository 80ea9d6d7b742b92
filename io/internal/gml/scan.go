package gml

import (
	"bytes"
	"errors"
	"html"
	"strings"
)

type tokenKind int

const (
	end tokenKind = iota
	word
	quoted
	opening
	closing
)

type scanner struct {
	rest []byte
	line int
}

func isSpace(c byte) bool { return c <= ' ' }

func (s *scanner) take(n int) []byte {
	taken := s.rest[:n]
	s.rest = s.rest[n:]
	s.line += bytes.Count(taken, []byte("\n"))
	return taken
}

func (s *scanner) skipBlanks() {
	for len(s.rest) > 0 && (isSpace(s.rest[0]) || s.rest[0] == '#') {
		if s.rest[0] == '#' {
			comment, _, _ := bytes.Cut(s.rest, []byte("\n"))
			s.rest = s.rest[len(comment):]
			continue
		}
		if s.rest[0] == '\n' {
			s.line++
		}
		s.rest = s.rest[1:]
	}
}

func (s *scanner) next() (tokenKind, string, error) {
	s.skipBlanks()
	if len(s.rest) == 0 {
		return end, "", nil
	}
	switch s.rest[0] {
	case '[':
		return opening, string(s.take(1)), nil
	case ']':
		return closing, string(s.take(1)), nil
	case '"':
		text, err := s.quoted()
		return quoted, text, err
	}
	n := 1
	for n < len(s.rest) && !isSpace(s.rest[n]) && s.rest[n] != '[' && s.rest[n] != ']' && s.rest[n] != '"' {
		n++
	}
	return word, string(s.take(n)), nil
}

// quoted reads a string. GML has no backslash escapes, but some tools write \",
// so that ends a string only where the line or the list ends too.
func (s *scanner) quoted() (string, error) {
	for at := 1; ; at++ {
		n := bytes.IndexByte(s.rest[at:], '"')
		if n < 0 {
			return "", errors.New("a quote is never closed")
		}
		at += n
		after := s.rest[at+1:]
		atEnd := len(after) == 0 || after[0] == '\n' || after[0] == ']' || bytes.HasPrefix(after, []byte(" ]"))
		if s.rest[at-1] == '\\' && !atEnd {
			continue
		}
		text := string(s.take(at + 1)[1:at])
		return html.UnescapeString(strings.ReplaceAll(text, `\"`, `"`)), nil
	}
}
