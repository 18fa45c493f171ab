@import burnlab.burn.Parameter
@import burnlab.web.view.Form
@import java.util.List
@import java.util.Objects
@param String group
@param List<Parameter> parameters
@param Form form
@if(!parameters.isEmpty())
  <div class="fields when-chosen">
    @for(Parameter parameter : parameters)
      !{String name = group + "." + parameter.name();}
      !{String value = form.or(name, Objects.toString(parameter.defaultValue(), ""));}
      <label>${parameter.name()}
        @if(parameter.choices().isEmpty())
          <input name="${name}" value="${value}">
        @else
          <select name="${name}">
            @if(parameter.defaultValue() == null)
              <option value=""></option>
            @endif
            @for(String choice : parameter.choices())
              <option selected="${choice.equals(value)}">${choice}</option>
            @endfor
          </select>
        @endif
        <small>${parameter.help()}</small>
      </label>
    @endfor
  </div>
@endif
