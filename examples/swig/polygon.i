%module polygon
%{
#include "polygon.h"
%}

%include <std_string.i>
%include "polygon.h"
