package field_test

import (
	"testing"

	"github.com/netrel/netrel/canvas/drawing/internal/field"
)

type name string

type inner struct {
	Pad  byte
	Deep float64 `json:"deep,omitzero"`
}

type outer struct {
	Name name `json:"name"`
	inner
	Named inner `json:"named"`
}

func TestAFieldIsReachedThroughEmbeddedStructs(t *testing.T) {
	var got outer
	*field.ByKey[outer, float64]("deep").In(&got) = 2.5
	*field.ByKey[outer, string]("name").In(&got) = "a"
	if want := (outer{Name: "a", inner: inner{Deep: 2.5}}); got != want {
		t.Errorf("got %+v", got)
	}
}

func TestThereIsNoFieldOfAnotherKeyOrType(t *testing.T) {
	var value outer
	if field.ByKey[outer, float64]("other").In(&value) != nil || field.ByKey[outer, int64]("deep").In(&value) != nil {
		t.Error("a field was found")
	}
	if field.ByKey[outer, float64]("deep").In(nil) != nil {
		t.Error("a field was found in nil")
	}
}
