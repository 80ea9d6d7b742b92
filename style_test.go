package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"slices"
	"testing"
)

// TestIfHeadersHoldOnlyWhatTheyTest keeps work from hiding before the semicolon of an if, which no linter does.
func TestIfHeadersHoldOnlyWhatTheyTest(t *testing.T) {
	files := token.NewFileSet()
	err := filepath.WalkDir(".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".go" {
			return err
		}
		file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for node := range ast.Preorder(file) {
			if statement, isIf := node.(*ast.IfStmt); isIf && statement.Init != nil && !testsItsHeader(statement) {
				t.Errorf("%v: move the header to a statement of its own", files.Position(statement.Pos()))
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}

// testsItsHeader reports whether the header declares the results of one expression, and the condition uses them.
func testsItsHeader(statement *ast.IfStmt) bool {
	header, assigns := statement.Init.(*ast.AssignStmt)
	if !assigns || header.Tok != token.DEFINE || len(header.Rhs) > 1 {
		return false
	}
	for node := range ast.Preorder(statement.Cond) {
		used, isName := node.(*ast.Ident)
		if isName &&
			slices.ContainsFunc(header.Lhs, func(e ast.Expr) bool { return e.(*ast.Ident).Name == used.Name }) {
			return true
		}
	}
	return false
}
