@param String text
@param String of = null
<a class="term" href="/manual/terms#${of == null ? text : of}">${text}</a>