graph [
  directed 0
  multigraph 1
  name "First release"
  netrel_design "{&#34;netrel&#34;: 1, &#34;name&#34;: &#34;First release&#34;, &#34;time&#34;: 10, &#34;defaults&#34;: {&#34;edge&#34;: {&#34;p&#34;: 0.9}}, &#34;vertices&#34;: [], &#34;sources&#34;: [{&#34;members&#34;: [&#34;New York&#34;]}], &#34;targets&#34;: [{&#34;members&#34;: [&#34;=c&#34;]}]}"
  node [ id 0 netrel_id "New York" label "Hub #1" x 0 y 5 delay 0 ]
  node [ id 1 netrel_id "b" label "Hub #1" mttf 70 shape 2 delay 0 ]
  node [ id 2 netrel_id "=c" label "K&#246;ln &#34;S&#252;d&#34; 100%" delay 0 ]
  edge [ source 0 target 1 netrel_id "e1" p 0.9 delay 1 cost 3 ]
  edge [ source 1 target 2 directed 1 netrel_id "e2" q 0.25 delay 1 ]
  edge [ source 2 target 0 netrel_id "e3" label "long way" p 0.9 delay 2 ]
]
